// Vitest's expect cannot share a process with Jest's. This prints the trials of its forms, by their source.
import { FORMS } from './forms'
import { trial, type Trial } from './trial'

async function main() {
  const trials: Record<string, Trial> = {}
  for (const row of FORMS.filter(({ library }) => library === 'Jest' || library === 'Vitest')) {
    trials[row.source] = await trial(row, 'Vitest')
  }
  console.log(JSON.stringify(trials))
}

void main()
