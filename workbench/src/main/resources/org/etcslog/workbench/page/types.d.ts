// What the server sends. Times are epoch milliseconds, except in a journey, which has seconds.

interface Badge { id: string; sign: string; label: string; meaning: string }
interface RecordLink { t: number; place: string }
interface EvidenceLink extends RecordLink { text: string; field: number }
interface CauseView { summary: string; party: string; next: string; evidence: EvidenceLink[] }
interface Train { engine: number | null; start: number; end: number }

interface DayFile {
  name: string; type: string; format: string; records: number; start: number | null; end: number | null;
  basis: string; ahead: number; drift: number; clock: string; skipped: number;
  warnings: string[]; gaps: { from: number; to: number }[];
}

interface AttemptBrief {
  id: string; case: string; title: string; reason: string; cause: string | null; engine: number | null;
  start: number | null; end: number | null; failure: number | null; setAside: boolean; open: number; verdict: Badge;
}

interface CheckpointView {
  id: string; at: string; text: string; remark: string; parameter: string | null; status: Badge; evidence: EvidenceLink[];
}

interface StepView { id: string; text: string; t: number | null; near: number | null; checkpoints: CheckpointView[] }
interface ParameterView { name: string; text: string; value: string | null; example: string; origin: string }

interface AttemptView extends AttemptBrief {
  own: Badge; remarks: string | null; aborted: string | null; steps: StepView[]; causes: CauseView[];
  parameters: ParameterView[];
  form: { id: string; value: string; recorded: boolean }[];
  assessments: { subject: string; text: string }[];
  marks: { key: string; step: string; t: number }[];
}

interface IncidentView {
  id: string; kind: string; t: number; engine: number | null; summary: string; place: string; speed: number | null;
  attempt: string | null; cause: CauseView;
}

interface CaseView { id: string; title: string; required: boolean; stimuli: { id: string; text: string }[] }

/** A timeline of the archive has only what is not optional. */
interface Day {
  name: string; zone: string; trains: Train[]; files: DayFile[];
  version?: string; reading?: number; attempts?: AttemptBrief[]; incidents?: IncidentView[]; cases?: CaseView[];
  warnings?: string[]; attempt?: AttemptView;
  sheet?: { name: string; revision: string; undo: boolean; redo: boolean; says: Record<string, Record<string, unknown> | undefined> };
  protocols?: { folder: string; written: boolean; current: boolean; notices: string[]; files: Record<string, { page: string; pdf: string }> };
}

interface ServerStatus { version: string; ready: boolean; progress: number | null; problem: string | null }
interface DayJourney extends Journey { received: MessageMark[]; sent: MessageMark[] }
interface MessageMark extends Mark { lost: boolean }
interface EventRow { t: number; n: number; current: boolean; source: number; group: string; arrow: string; state: string; ignored: boolean; text: string }

interface StoredItem {
  kind: string; id: number | null; speed: number | null; from: number | null; to: number | null; detail: string;
  basis: string; record: RecordLink | null;
}

interface Moment {
  t: number; n: number | null; missed?: string | null; events: EventRow[];
  record: { t: number; source: number; title: string; place: string; header: number; fields: string; rulings: string[] } | null;
  state: { level: string | null; mode: string | null; speed: number | null; stored: StoredItem[] } | null;
  readings: { kind: string; subject: string; speed: number | null; source: number; since: number }[];
}

interface Edit {
  kind: string; attempt?: string; case?: string; key?: string; value?: string | number; train?: number;
  assessment?: Record<string, string>;
}
