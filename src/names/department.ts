/** How affiliations are shown, in a load and in the stored graph alike. */
import { InputError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { counted, quoted } from '../common/wording.js';
import type { Person } from './types.js';

const MINORITY = 'dblp knows an affiliation for only a minority of people';
export const FEW_AFFILIATIONS: string = `${MINORITY}, so some colleagues are probably missing`;

/** Says how many people were found, and refuses to go on with none. */
export function tellDepartment(affiliation: string, found: number, reporter: Reporter): void {
  if (found === 0) {
    throw new InputError(
      `Nobody has a current affiliation with the words ${quoted(affiliation)}. Try fewer words, or list the people in a roster: ${MINORITY}.`,
    );
  }
  reporter.warn(
    `Found ${counted(found, 'person', 'people')} with the affiliation ${quoted(affiliation)}. ` +
      `${FEW_AFFILIATIONS}; a --roster can list them all.`,
  );
}

/** Several affiliations as the one text of a cell or a message. */
export function joinAffiliations(affiliations: readonly string[]): string {
  return affiliations.join('; ');
}

/** The fields of a `Person` that not everyone has. */
export function distinguishingFacts(
  affiliations: readonly string[],
  orcid?: string,
): Pick<Person, 'affiliation' | 'orcid'> {
  return { ...(affiliations.length > 0 && { affiliation: joinAffiliations(affiliations) }), ...(orcid && { orcid }) };
}
