/** `joinPatterns`, for types. */
export type JoinPatterns<Parent extends string, Child extends string> = Child extends `/${string}`
  ? Child
  : Child extends ''
    ? Parent
    : Parent extends `${string}/`
      ? `${Parent}${Child}`
      : `${Parent}/${Child}`;

// prettier-ignore
type NameEnd = '.' | ':' | '@' | ',' | ';' | '~' | '+' | '=' | '(' | '!' | '$' | '&' | ' ';

/** `'id.json'` gives `'id'`. */
type ParamName<Text extends string> = Text extends `${string}${NameEnd}${string}`
  ? TakeName<Text, ''>
  : Text;

type TakeName<Text extends string, Name extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends NameEnd
    ? Name
    : TakeName<Rest, `${Name}${First}`>
  : Name;

/** What follows the colon in each param segment: `'/a/:b/:c?'` gives `'b' | 'c?'`. */
type ParamSegments<Pattern extends string> = Pattern extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Segment}/${infer Tail}`
    ? Segment | ParamSegments<`/${Tail}`>
    : Rest
  : never;

type RequiredName<Segment extends string> = Segment extends `${string}?`
  ? never
  : ParamName<Segment>;

type OptionalName<Segment extends string> = Segment extends `${infer Text}?`
  ? ParamName<Text>
  : never;

export type RequiredParams<Pattern extends string> = RequiredName<ParamSegments<Pattern>>;

export type OptionalParams<Pattern extends string> = OptionalName<ParamSegments<Pattern>>;

export type SplatParam<Pattern extends string> = Pattern extends `${string}*` ? '*' : never;

export type ParamNames<Pattern extends string> =
  RequiredParams<Pattern> | OptionalParams<Pattern> | SplatParam<Pattern>;
