const alias = { react: 'react-18', 'react-dom': 'react-dom-18', 'react-redux': 'react-redux-8' };

export default { resolve: { alias } };
