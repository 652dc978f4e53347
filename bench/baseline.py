"""Ranks a well-formed DBLP dump on lxml, numpy and scipy, with no database: the script that a researcher would write.

    python3 baseline.py dblp.xml scores.tsv
"""
import gzip
import html.entities
import sys
import unicodedata
from array import array

import numpy as np
from lxml import etree
from scipy import sparse

from ranking import Phases, page_rank, write_scores

TYPES = "article inproceedings proceedings book incollection phdthesis mastersthesis".split()
VENUE = {"journal", "publisher", "school", "booktitle"}
DTD = "".join(f'<!ENTITY {k} "&#{v};">' for k, v in html.entities.name2codepoint.items() if v > 127)


class Entities(etree.Resolver):
    def resolve(self, url, _id, context):
        return self.resolve_string(DTD, context)


def text(element):
    value = (element.text or "") if len(element) == 0 else "".join(element.itertext())
    return unicodedata.normalize("NFC", " ".join(value.split()))


def records(path):
    stream = gzip.open(path) if path.endswith(".gz") else open(path, "rb")
    events = etree.iterparse(stream, tag=TYPES + ["data", "www", "person"], load_dtd=True,
                             resolve_entities=True, huge_tree=True)
    events.resolvers.add(Entities())
    for _, element in events:
        yield element
        element.clear()
        while element.getprevious() is not None:
            del element.getparent()[0]


def main(path, scores_path):
    phases = Phases()
    spellings, venues, seen, pid_of, primary, disambiguation = {}, {}, set(), {}, {}, set()
    listed, offsets, venue_of = array("i"), array("i", [0]), array("i")
    for record in records(path):
        key = record.get("key", "")
        people = [(text(e), e.get("pid")) for e in record if e.tag in ("author", "editor")]
        people = [person for person in people if person[0]]
        if record.tag in ("www", "person"):
            if key.startswith("homepages/") and people:
                primary.setdefault(key[10:], people[0][0])
                for name, _ in people:
                    pid_of.setdefault(name, key[10:])
                if record.get("publtype") == "disambiguation":
                    disambiguation.add(key[10:])
            continue
        if record.tag == "data" or (key and key in seen):
            continue
        seen.add(key)
        venue = next((t for e in record if e.tag in VENUE and (t := text(e))), None)
        if people and venue:
            listed.extend(spellings.setdefault(person, len(spellings)) for person in people)
            offsets.append(len(listed))
            venue_of.append(venues.setdefault(venue, len(venues)))
    phases.end("Reading")

    for name, pid in spellings:
        if pid:
            pid_of.setdefault(name, pid)
            primary.setdefault(pid, name)
    keys = [pid or pid_of.get(name, name) for name, pid in spellings]
    ids = {}
    person = np.array([ids.setdefault(key, len(ids)) for key in keys], dtype=np.int32)
    count = len(venue_of)
    papers = sparse.csr_matrix((np.ones(len(listed)), person[np.array(listed)], np.array(offsets)),
                               shape=(count, len(ids)))
    papers.sum_duplicates()
    places = sparse.csr_matrix((np.ones(count), (np.arange(count), np.array(venue_of))), shape=(count, len(venues)))
    together = (papers.T @ papers).tocsr()
    together.setdiag(0)
    together.eliminate_zeros()
    published = (papers.T @ places).tocsr()
    links = sparse.bmat([[together, published], [sparse.csr_matrix(published.shape[::-1]), None]]).tocsr()
    links.data[:] = 1
    phases.end("Linking")

    score = page_rank(links)
    phases.end("Ranking")

    names = [primary.get(key, key) for key in ids] + list(venues)
    with open(scores_path, "w", encoding="utf-8") as file:
        write_scores(file, "authors", (i for key, i in ids.items() if key not in disambiguation), names, score)
        write_scores(file, "venues", range(len(ids), len(names)), names, score)
    phases.end("Writing the scores")
    phases.print()


main(*sys.argv[1:])
