// A link's figure is drawn before the page has unpacked the lesson's prose.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { texts } from '../../build/texts.ts';
import { isProseKey } from '../../tools/bundle/texts.ts';
import { exampleState } from '../../web/app/session/snapshot.ts';
import { lessons } from '../../web/lessons/contents.ts';
import { unlessRefused } from '../../web/widgets/error-text.ts';
import { present } from '../../web/widgets/lesson.ts';
import { translatorOver } from '../../web/widgets/text/translator.ts';
import { contextOf, panelsAt } from './support/lessons.ts';

/** The lesson's initial state, its examples, and what each choice and switch makes of them. */
function statesOf(lesson) {
  const examples = Object.keys(lesson.examples).map((name) => exampleState(lesson, name));
  return [lesson.initial, ...examples].flatMap((state) => {
    const { controls, options } = lesson.scene(state, contextOf(lesson.id));
    const others = [...present(controls), ...present(options)].flatMap((control) => {
      if (control.kind === 'toggle') return control.set(!control.value);
      return control.kind === 'choice' ? control.options.map((_, index) => control.set(index)) : [];
    });
    return [state, ...others];
  });
}

for (const lesson of lessons) {
  test(`the figures of ${lesson.id} ask for none of the texts that come late`, () => {
    const asked = new Set();
    const watched = new Proxy(texts.en[lesson.id], {
      getOwnPropertyDescriptor: (bundle, key) =>
        asked.add(key) && Reflect.getOwnPropertyDescriptor(bundle, key),
    });
    const context = { ...contextOf(lesson.id), t: translatorOver('en', [watched, texts.en.shared]) };
    for (const state of statesOf(lesson)) {
      // Not every choice suits every example.
      const scene = unlessRefused(() => lesson.scene(state, context));
      if (!scene) continue;
      // Copying a deferred panel builds it.
      for (let step = 0; step <= scene.steps.length; step++)
        panelsAt(scene, step).map((panel) => ({ ...panel }));
    }
    assert.ok(asked.size > 0);
    assert.deepEqual([...asked].filter(isProseKey), []);
  });
}
