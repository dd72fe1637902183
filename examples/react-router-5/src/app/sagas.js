// Written for connected-react-router, and not changed for the move.
import { LOCATION_CHANGE, push } from 'connected-react-router';
import { call, delay, put, select, takeEvery, takeLatest } from 'redux-saga/effects';

function* saveNote({ slug, note }) {
  yield delay(200); // Stands for a request.
  yield put({ type: 'NOTE_SAVED', slug, note });
  yield put(push(`/books/${slug}`, { isSaved: true }));
}

function* editShortestNote(history) {
  const books = Object.entries(yield select((state) => state.books));
  const [[slug]] = books.sort(([, a], [, b]) => a.note.length - b.note.length);
  yield call(history.push, `/books/${slug}/edit`);
}

function* logVisit({ payload: { action, location } }) {
  yield put({ type: 'VISITED', visit: `${action} ${location.pathname}${location.search}` });
}

export function* rootSaga(history) {
  yield takeLatest('SAVE_NOTE', saveNote);
  yield takeLatest('WRITE_NEXT_NOTE', editShortestNote, history);
  yield takeEvery(LOCATION_CHANGE, logVisit);
}
