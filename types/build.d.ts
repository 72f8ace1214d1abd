/** The names of a type's fields, in alphabetical order. The build writes them out as a list. */
declare function $keys<Type>(): (keyof Type)[];
