import { legacyRestEndpointMethods } from '@octokit/plugin-rest-endpoint-methods';

/** The distinct paths of GitHub's REST API, as URI templates: `/repos/{owner}/{repo}`. */
export function readGitHubTemplates() {
  const templates = new Set();
  const request = { defaults: ({ url }) => templates.add(url) };
  const { rest } = legacyRestEndpointMethods({ request });
  // Each method is made on first access, from its endpoint's defaults.
  for (const scope of Object.values(rest)) Object.values(scope);
  return [...templates];
}

/** Our pattern for a template, or `undefined` if a param isn't at the start of its segment. */
export function toPattern(template) {
  const pattern = template.replace(/\{\?.*\}$/, '').replace(/\/\{([\w-]+)\}/g, '/:$1');
  return pattern.includes('{') ? undefined : pattern;
}
