// The lazy chunk. Each app hands it the hook that reads its loader's result.
export const createReport = (useData) =>
  function Report() {
    return <h1>{useData().title}</h1>;
  };
