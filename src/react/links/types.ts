import type { AnchorHTMLAttributes, CSSProperties, Ref, RefAttributes } from 'react';
import type { PreloadOptions } from '../../navigation/data/preload.js';
import type {
  ParamsInput,
  PatternOf,
  QuerySchemasOf,
  UrlOptions,
} from '../../routes/paramTypes.js';
import type { ParamNames, RequiredParams } from '../../routes/patternTypes.js';
import type {
  DestinationName,
  DestinationNamed,
  IsRegistered,
} from '../../routes/registeredTypes.js';
import type { AnyRoute } from '../../routes/types.js';
import type {
  CheckedTarget,
  NamedTarget,
  NavigationTarget,
  PageOptions,
} from '../../state/requestTypes.js';

export interface RelativeOption {
  /** What `..` climbs: one route, which is the default, or one segment of the path. */
  relative?: 'route' | 'path' | undefined;
}

/** A literal path takes none. Of a string that is only known at run time, there is no telling. */
type ParamsValue<To> = To extends { name: infer Name extends string }
  ? IsRegistered extends true
    ? ParamsInput<DestinationNamed<Name>>
    : NamedTarget['params']
  : To extends AnyRoute
    ? ParamsInput<To>
    : string extends To
      ? ParamsInput<To>
      : [Exclude<ParamNames<PatternOf<To>>, '*'>] extends [never]
        ? never
        : ParamsInput<To>;

/** Makes `params` required. The compiler quotes this alias, and so names the params that it lacks. */
type NeedsParams<Names> = {
  [Key in [Names] extends [never] ? never : 'params']: NonNullable<unknown>;
};

/** A `{ name }` target that has no params of its own leaves them to the `params` prop. */
type LinkTarget<To> = [IsRegistered, To] extends [true, { name: DestinationName; params?: never }]
  ? WithoutParams<CheckedTarget<To>>
  : CheckedTarget<To>;

type WithoutParams<Target> = { [Key in keyof Target as Exclude<Key, 'params'>]: Target[Key] };

/** The params that the `params` prop must supply. */
type ParamsLeft<To> = [IsRegistered, To] extends [true, { name: infer Name; params?: never }]
  ? RequiredParams<DestinationNamed<Name>['absolutePath']>
  : RequiredParams<PatternOf<To>>;

interface Destination<To, Params>
  extends UrlOptions<QuerySchemasOf<To>>, PageOptions, RelativeOption {
  /** A route, a pattern, a literal or relative path, or `{ name, params }`. */
  to: LinkTarget<To>;
  /** An object, or the value alone where there is one param. */
  params?: NoInfer<Params> | undefined;
  /** JSON to keep with the history entry. */
  state?: unknown;
  /** The path that the `href` and the address bar show in place of the page's. */
  mask?: string | undefined;
}

/** The props that say where to go, before their types are tied to one target. */
export type LooseDestination = Destination<unknown, unknown>;

export interface AnchorProps
  extends Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href'>, RefAttributes<HTMLAnchorElement> {
  /** Takes the place of the current history entry. */
  replace?: boolean | undefined;
  /**
   * Loads the view's code and the route's data ahead of a click: `true` on hover or focus,
   * `"intent"` after 50 ms of hover or on focus or touch, and `"viewport"` when the link is seen.
   */
  preload?: boolean | 'intent' | 'viewport' | undefined;
}

export type AnchorAttributes = AnchorHTMLAttributes<HTMLAnchorElement> & {
  ref?: Ref<HTMLAnchorElement> | undefined;
};

/** Loads one link's page. It never rejects. */
export type Preload = (options: PreloadOptions) => Promise<void>;

/** Decides when one link preloads. */
export interface Preloader {
  /** Adds its handlers or its ref to those of a render. */
  attach(attributes: AnchorAttributes): void;
  /** Lets go of a preload that it was keeping fresh. */
  stop?: () => void;
}

type ByActivity<Value> = Value | ((status: { isActive: boolean }) => Value | undefined) | undefined;

export interface NavAnchorProps extends Omit<AnchorProps, 'className' | 'style'> {
  /** Active on this very path only, and not on those below it. */
  end?: boolean | undefined;
  /** Active only while each query key that the link sets has that value. Defaults count. */
  matchQuery?: boolean | undefined;
  className?: ByActivity<string>;
  style?: ByActivity<CSSProperties>;
}

export type DestinationProps<To> = Destination<To, ParamsValue<To>> & NeedsParams<ParamsLeft<To>>;

export type LinkProps<To extends NavigationTarget = NavigationTarget> = DestinationProps<To> &
  AnchorProps;

export type NavLinkProps<To extends NavigationTarget = NavigationTarget> = DestinationProps<To> &
  NavAnchorProps;
