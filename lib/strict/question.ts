/** What a check asks of its subject. Inspections go by this, and never by the name of a method. */
export type Question =
  /** Does the adjective in the first argument hold? */
  | 'adjective'
  /** Is it of the type in the first argument? */
  | 'type'
  /** Is it the first argument itself? */
  | 'identity'
  /** Does it equal the first argument: as it is, whatever its class, or in the fields that are given? */
  | 'equality'
  | 'equivalence'
  | 'fields'
  /** Does it equal one of the entries in the first argument? */
  | 'one of'
  /** Does an element equal the first argument? */
  | 'element'
  /** Does an element equal one of the entries in the first argument? */
  | 'any element'
  /** Does each entry in the first argument equal an element, wherever that is? */
  | 'all elements'
  /** Has it an entry, or a property, whose key is the first argument? */
  | 'key'
  | 'property'
  /** Does the block in the first argument hold for an element? */
  | 'some'
  /** Is the pattern in the first argument found in it? */
  | 'pattern'
  /** Is its whole text, which `among` gives, the last argument? */
  | 'text'
  /** Is it as close to the first argument as the second allows? */
  | 'closeness'
  /** Does it throw or reject? */
  | 'error'
