// A react-admin 3 app that knows nothing of this library.
import createDataProvider from 'ra-data-fakerest';
import React from 'react';
import {
  Admin,
  Datagrid,
  Edit,
  List,
  Resource,
  SimpleForm,
  TextField,
  TextInput,
} from 'react-admin';
import { render } from 'react-dom';

const dataProvider = createDataProvider({
  albums: [
    { id: 'a b', title: 'Blue Hour' },
    { id: 'c', title: 'Red Shift' },
  ],
});

const authProvider = {
  login: async ({ username }) => sessionStorage.setItem('user', username),
  logout: async () => sessionStorage.removeItem('user'),
  checkAuth: () => (sessionStorage.getItem('user') ? Promise.resolve() : Promise.reject()),
  checkError: async () => {},
  getPermissions: async () => {},
};

const AlbumList = (props) => (
  <List {...props} filters={[<TextInput key="q" source="q" label="Search" alwaysOn />]}>
    <Datagrid rowClick="edit">
      <TextField source="title" />
    </Datagrid>
  </List>
);

const AlbumEdit = (props) => (
  <Edit {...props} mutationMode="pessimistic">
    <SimpleForm>
      <TextInput source="title" />
    </SimpleForm>
  </Edit>
);

render(
  <Admin dataProvider={dataProvider} authProvider={authProvider} disableTelemetry>
    <Resource name="albums" list={AlbumList} edit={AlbumEdit} />
  </Admin>,
  document.getElementById('root'),
);
