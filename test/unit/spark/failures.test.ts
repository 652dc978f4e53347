import { expect, test } from 'vitest';
import { failureOf } from '../../../src/spark/failures.js';

test.each([
  ['[USER_RAISED_EXCEPTION] input: a.xml is cut short. SQLSTATE: P0001', 3, /^a\.xml is cut short\.$/],
  ['x: [USER_RAISED_EXCEPTION] usage: Widen --from. SQLSTATE: P0001', 2, /^Widen --from\.$/],
  [
    '[PATH_NOT_FOUND] Path does not exist: hdfs://h/a.xml. SQLSTATE: 42K03',
    3,
    /no file or folder hdfs:\/\/h\/a\.xml\./,
  ],
  [
    'java.lang.ClassNotFoundException: Class org.apache.hadoop.fs.s3a.S3AFileSystem not found',
    2,
    /no connector for s3a/,
  ],
  [
    '[FAILED_READ_FILE.NO_HINT] Encountered error while reading file file:///my%20data/a.gz. SQLSTATE\nCaused by: java.io.EOFException',
    3,
    /^\/my data\/a\.gz is cut short/,
  ],
  ["When running with master 'yarn' either HADOOP_CONF_DIR or YARN_CONF_DIR must be set", 2, /Set HADOOP_CONF_DIR/],
  ['Exception in thread "main" org.apache.spark.SparkException: Too little', 1, /\(exit code 1\): Too little\./],
  ['Reason: All masters are unresponsive! Giving up.', 1, /master does not answer/],
  ['java.lang.OutOfMemoryError: Java heap space', 1, /spark\.executor\.memory/],
  ['a.BException: outer\nCaused by: c.DException: the root\nShutting down', 1, /the root\. Give --log-level debug/],
])('the log "%s" becomes a sentence and an exit code', (log, exitCode, message) => {
  const error = failureOf(`WARN noise\n${log}`, 'exit code 1');
  expect(error.message).toMatch(message);
  expect(error.exitCode).toBe(exitCode);
});
