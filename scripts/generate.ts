// Writes what is derived from the built plugin: the help's option lists and tags.
import { basename } from 'node:path';
import { Editor } from './editor/editor';
import { withOptions } from './generate/help-options';
import { withProfiles, withTranslations } from './generate/help-profiles';
import { helpTags } from './generate/help-tags';
import { commitOutputs, filesUnder, read, type Outputs } from './outputs';
import { MODULES, root } from './project';

const editor = await Editor.start({ plugins: [root] });
const outputs: Outputs = new Map();
try {
  for (const path of filesUnder('doc').filter((file) => file.endsWith('.txt'))) {
    const name = basename(path, '.txt');
    const help =
      name === 'reflex' ? await withTranslations(editor, await withProfiles(editor, read(path))) : read(path);
    outputs.set(path, MODULES.includes(name) ? await withOptions(editor, name, help) : help);
  }
  outputs.set('doc/tags', await helpTags(editor, outputs));
} finally {
  editor.stop();
}
commitOutputs(outputs, [], 'npm run generate');
