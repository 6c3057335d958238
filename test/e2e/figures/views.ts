// Every view that has figures. The test exports each figure that it finds in a view, so a new figure in one of these
// views needs no change here, and a new view needs one line. The lines of a screen continue from one another.
import { button } from '../app-helpers.ts';
import { pick, showTab } from '../results-helpers.ts';

const tab = (name) => (page) => showTab(page, name);
const choose = (name, label) => (page) => pick(page, name, label);
const click = (selector) => (page) => page.locator(selector).first().click();
const press = (name) => (page) => button(page, name).click();
const response = (id) => (page) => page.getByRole('combobox', { name: /^Show/ }).selectOption(id);

/**
 * By screen: a name, the steps that lead to the view, and the titles to export where not all its figures are new.
 * The project has the runs "a" and "b", and the experiments "drought" and "screening": see project.ts.
 */
export const VIEWS = {
  Food: [['food', []]],
  Species: [
    ['life card', [tab('Life card')]],
    ['growth', [tab('Growth')]],
    ['habits', [tab('Habits')]],
    ['founders', [tab('Founders')]],
    [
      'hunting',
      [
        (page) =>
          page
            .getByRole('option', { name: /^(Centipede|Geophilus)/ })
            .first()
            .click(),
        tab('Hunting'),
      ],
    ],
  ],
  Diet: [['diet', []]],
  Timeline: [['timeline', [(page) => page.getByLabel('Species’ limits').check()]]],
  Results: [
    ['monitor', [tab('Monitor')]],
    ['sizes', [choose('Small figure', 'Size structure')], /^Size structure/],
    ['web', [tab('Food web')]],
    ['circle', [choose('Layout', 'Circle')], /^Food web/],
    [
      'selection',
      [choose('Layout', 'Levels'), (page) => page.getByLabel('Arrow colour').selectOption('body_size')],
      /^Food web/,
    ],
    ['by day', [click('[data-node] .reach'), press('Causes of death')], /^By day/],
    ['windows', [choose('Days shown', 'Windows side by side')]],
    ['difference', [choose('Days shown', 'Difference of two')]],
    ['metrics', [tab('Metrics')]],
    ['garden', [tab('Evolution'), (page) => page.getByRole('radio', { name: /^Heat limit/ }).check()]],
    ['traits', [press('Inherited traits')]],
    ['maps', [tab('Space')]],
    ['islands', [choose('Show', 'Islands by day')]],
    ['two runs', [tab('Compare'), choose('Show', 'Populations')]],
    ['two traits', [choose('Show', 'Traits')]],
  ],
  Counts: [['counts', []]],
  Experiments: [
    ['effects', [choose('Experiment shown', 'drought'), tab('Effects')]],
    ['event', [response({ label: 'More…' }), response('fall')]],
    ['mean populations', [tab('Populations')]],
    ['mean webs', [tab('Food webs')]],
    ['ranking', [choose('Experiment shown', 'screening'), tab('Effects'), response('amount')]],
  ],
};
