import { mustSatisfy } from '../../../lib'

const antwort = (k: string) => ({ status: 200, statusText: '', data: 1, headers: { k }, config: { url: '/' } })

export const WORDS = 'Response status body url antwort'

export const CASES: (() => unknown)[] = [() => mustSatisfy(antwort('1'), x => x.isEqualTo(antwort('2')))]
