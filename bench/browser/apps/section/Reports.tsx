// The lazy chunk, which brings the page and its loader.
export const fetchReport = () => fetch('/slow/report.json').then((response) => response.json());

export const Report = ({ title }) => <h1>{title}</h1>;
