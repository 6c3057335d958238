// An import as the user works on it: the table, the choices made so far, and the weather that they give.
import {
  type Column,
  dailyMeans,
  type DatedTable,
  type DateOrder,
  describeReading,
  findDateOrders,
  readDatedTable,
  type TemperatureUnit,
  UNIT_NAMES,
} from '../../../../tables/dated/index.ts';
import { planWeather, type Weather, type WeatherChoices } from '../../../../params/edits/logged-weather.ts';
import { parseNumber } from '../../../../params/index.ts';
import type { PickedTable } from '../../../shared/pick-table.ts';
import { Job } from './job.svelte.ts';

export interface Imported {
  weather: Weather;
  /** The file and its columns, in words. */
  origin: string;
}

const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

const QUESTIONS = {
  partDays: 'Choose what to do with the incomplete days.',
  longGaps: 'Choose what to do with the long gaps.',
  clamp: 'Say whether to keep the days that are too cold or too hot.',
};

/** Create it while a component starts. */
export class Draft {
  readonly #file: PickedTable;
  readonly reading: Job<DatedTable> = new Job(() => readDatedTable(this.#file.contents));
  readonly table = $derived(this.reading.result);
  readonly offered = $derived(this.table?.columns.filter(({ readings }) => readings > 0) ?? []);
  readonly orders = $derived(this.table && findDateOrders(this.table.dates));

  // These three start as what the file settles, if it does, and are then the user's.
  column: Column | undefined = $derived(only(this.offered) ?? only(this.offered.filter(({ unit }) => unit)));
  unit: TemperatureUnit | undefined = $derived(this.column?.unit);
  order: DateOrder | undefined = $derived(this.orders?.likeliest);
  moistureColumn = $state.raw<Column>();
  /** Empty for the median. */
  referenceText = $state('');
  choices: WeatherChoices = $state({});

  /** It does not wait for the unit, so that a table that cannot be used is refused before that is asked. */
  readonly temperature = new Job(() => {
    const { table, column, unit, order } = this;
    return table && column && order && dailyMeans(table, { column: column.number, unit, order });
  });
  readonly moisture = new Job(() => {
    const { table, moistureColumn, order } = this;
    return table && moistureColumn && order && dailyMeans(table, { column: moistureColumn.number, order });
  });

  readonly plan = $derived.by(() => {
    const [temperature, moisture] = [this.temperature.result, this.moisture.result];
    if (!temperature || !this.unit || (this.moistureColumn && !moisture)) return;
    const reference = this.referenceText.trim() === '' ? undefined : (parseNumber(this.referenceText) ?? NaN);
    return planWeather(temperature.days, moisture?.days, { ...this.choices, reference });
  });

  readonly fault = $derived(this.reading.error ?? this.temperature.error ?? this.moisture.error ?? this.plan?.fault);

  /** What the user has yet to say. */
  readonly question = $derived.by(() => {
    if (!this.table || this.fault) return;
    if (!this.column) return 'Choose the column of temperatures.';
    if (!this.unit) return 'The file gives no unit for this column. Choose it.';
    if (!this.order) return 'The dates can be read in more than one order. Choose it.';
    const open = this.plan?.open[0];
    return open && QUESTIONS[open];
  });

  readonly notes = $derived.by(() => {
    const { possible = [] } = this.orders ?? {};
    const [taken, others] = [true, false].map((wanted) =>
      possible.filter(({ order }) => (order === this.order) === wanted).map(describeReading),
    );
    const guess =
      taken.length > 0 && others.length > 0
        ? [`The dates are read as ${taken[0]}. They could also be ${others.join(' or ')}.`]
        : [];
    const found = [this.table, this.temperature.result, this.moisture.result].flatMap((part) => part?.notes ?? []);
    return [...guess, ...found.filter((note, index) => found.indexOf(note) === index)];
  });

  /** Present once nothing is open or wrong. */
  readonly imported: Imported | undefined = $derived.by(() => {
    const weather = this.plan?.weather;
    if (!weather || this.fault || this.question) return;
    const moisture = this.moistureColumn ? `, moisture from ${this.moistureColumn.name}` : '';
    return { weather, origin: `${this.#file.name}, ${this.column!.name} in ${UNIT_NAMES[this.unit!]}${moisture}` };
  });

  constructor(file: PickedTable) {
    this.#file = file;
  }
}
