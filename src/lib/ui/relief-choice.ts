import script from "worker:../textures/relief-worker.js";
import { askOnce } from "../background.js";
import { RELIEFS, type Relief, type ReliefName } from "../textures/reliefs.js";
import { need } from "./loads.js";
import { type ChoiceParam, choice } from "./params.js";

const NAMES = Object.keys(RELIEFS) as ReliefName[];
const LABELS = Object.fromEntries(NAMES.map((name) => [name, RELIEFS[name].label]));

export function reliefChoice(initial: ReliefName): ChoiceParam<ReliefName> {
  return choice("Heights", NAMES, { default: initial, labels: LABELS });
}

/** Made once a page, and in a worker unless the page forbids them. */
export function reliefOf(name: ReliefName): Relief {
  return need(`the relief “${LABELS[name]}”`, () => askOnce<ReliefName, Relief>(script, name).catch(RELIEFS[name].make));
}
