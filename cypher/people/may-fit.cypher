// Whether `name` may be one that is looked for. A name of plain letters passes if its key is one of $wanted. Every other
// name passes, so that names with accents are folded in one place: src/names/fold.ts.
($wanted[{{key}}] OR NOT name =~ "[A-Za-z][a-zA-Z .'-]*(?: [0-9]{4})*")
