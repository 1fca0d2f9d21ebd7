import type { runners as english } from '../../report/phrases/runners'

export const runners: typeof english = {
  swallowed:
    'Dieser Fehlschlag wurde verschluckt: Er wurde abgefangen, oder niemand wartete auf sein Promise. Ist er erwartet, gehört er in throws() oder rejects().',
  failedUnawaited: 'Niemand hat diese asynchrone Prüfung abgewartet. Es fehlt ein await.',
  failedBeforeTimeout:
    'Das war schon fehlgeschlagen, als der Test sein Zeitlimit erreichte oder hängen blieb, und ist vielleicht der Grund dafür.',
  failedLate: test => `Das geschah nach dem Ende des Tests ${test}. Ein Test muss alles Begonnene abwarten.`,
  stillRunning:
    'Eine asynchrone Prüfung lief noch, als ihr Test endete. Es fehlt ein await, vor der Prüfung oder vor der Funktion, die sie enthält.',
}
