import type { dom as english, domKinds as englishKinds } from '../../report/phrases/dom'
import { negated, object, predicate } from '../grammar'

const have =
  (any: string, given: string) =>
  (not: string, expected?: string): string =>
    expected === undefined ? negated(not, `${any} haben`) : predicate(given, 'haben')(not, expected)

export const dom: typeof english = {
  // The names of adjectives, which read in "sollte … sein"
  inDocument: 'im Dokument',
  elementVisible: 'sichtbar',
  elementDisabled: 'deaktiviert',
  elementChecked: 'angekreuzt',
  elementFocused: 'fokussiert',
  elementRequired: 'ein Pflichtfeld',
  elementInvalid: 'ungültig',
  withText: text => `ein Element mit dem Text ${text}`,

  // Claims
  haveText: predicate('den Text', 'haben'),
  haveAttribute: object('das Attribut', 'haben'),
  haveClass: object('die Klasse', 'haben'),
  haveStyle: predicate('den Stil', 'haben'),
  haveValue: have('einen Wert', 'den Wert'),
  haveAccessibleName: have('einen zugänglichen Namen', 'den zugänglichen Namen'),
  haveAccessibleDescription: have('eine zugängliche Beschreibung', 'die zugängliche Beschreibung'),
  containMatchFor: (not, selector) => negated(not, `ein Element enthalten, das zu ${selector} passt`),

  // What happened instead
  hadInstead: actual => `hatte aber ${actual}`,
  hadNone: 'hatte aber nichts dergleichen',
  hadNoSuchAttribute: 'hatte aber kein solches Attribut',
  hadNoAttribute: name => `hatte aber kein Attribut ${name}`,
  hadClasses: classes => `hatte aber die Klassen ${classes}`,
  ancestorHad: (ancestor, cause) => `aber der Vorfahr ${ancestor} hatte ${cause}`,
  theAttribute: name => `das Attribut ${name}`,
  wasClosed: 'war aber zugeklappt',
  wasInsideClosed: details => `lag aber im zugeklappten ${details}`,
  wasDetached: 'war aber vom Dokument getrennt',
  hadNoWindow: 'aber das Dokument hat kein Fenster und damit keine Stile',
  focusWasOn: element => `aber der Fokus lag auf ${element}`,
  nothingFocused: 'aber kein Element hatte den Fokus',
  focusInShadow: host => `aber das Dokument sieht den Fokus auf dem Shadow-Host ${host}`,
  brokeConstraint: constraints => `aber die Validierung ergab ${constraints}`,
  hadInvalidField: (field, constraints) => `aber die Validierung von ${field} ergab ${constraints}`,
  acceptedValue: value => `ließ aber den Wert ${value} zu`,
  cannotBeDisabled: 'aber das kann nur ein Formularelement oder ein Custom Element sein',
  cannotBeChecked: 'aber das kann nur eine Checkbox, ein Optionsfeld oder eine Rolle mit aria-checked sein',
  cannotBeRequired: 'aber das kann nur ein Formularfeld oder eine Rolle mit aria-required sein',
  takesNoValue: 'ist aber kein Element mit einem Wert',
  valueIsChecked: 'aber den Zustand einer Checkbox oder eines Optionsfelds prüft is(Checked)',
  valueIsNumber: value => `aber der Wert ist eine Zahl oder null, hier ${value}`,
  valueIsText: value => `aber der Wert ist ein Text, hier ${value}`,
  valueIsList: value => `aber der Wert ist eine Liste, hier ${value}`,

  // Details
  elementMarkup: markup => `Element: ${markup}`,
  forAbsence: 'dass es kein solches Element gibt, prüft isNot(InDocument)',
  ariaDisabledIgnored: 'aria-disabled deaktiviert nichts: dafür gibt es hasAttribute',
  styleUnset: property => `kein ${property}`,
  colorByName: name => `die berechnete Farbe steht als rgb() da und ist nie gleich ${name}: bitte ebenso schreiben`,
}

export const domKinds: typeof englishKinds = {
  'must-satisfy:node': 'ein DOM-Knoten',
  'must-satisfy:parentNode': 'ein Element oder ein Dokument',
  'must-satisfy:element': 'ein Element',
}
