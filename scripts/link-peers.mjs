// Gives the type and lint checks the one peer that a plain install leaves out.
import { linkPrisma8 } from './environments.mjs'
import './generate.mjs'

linkPrisma8()
