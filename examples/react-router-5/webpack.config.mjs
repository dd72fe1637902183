// `setup` names a folder of src/. Both run the same app, which is in src/app/.
export default ({ setup }) => ({
  mode: 'development',
  entry: `./src/${setup}/index.jsx`,
  output: { publicPath: '/shelf/' },
  resolve: { extensions: ['.js', '.jsx'] },
  module: {
    rules: [{ test: /\.jsx$/, loader: 'esbuild-loader', options: { jsx: 'automatic' } }],
  },
  stats: 'errors-warnings',
  devServer: { host: 'localhost', historyApiFallback: true },
});
