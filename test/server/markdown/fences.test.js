import { expect } from 'chai';
import { fence, linesOf, show } from '../../support/markdown.js';

const textsOf = (body, tag) => body.all(tag).map(({ text }) => text.trimEnd());

describe('a fence', () => {
  for (const info of ['ts title="oven.ts"', 'ts{2}', 'rust,ignore', 'TS', 'sh', '{ .python }', 'js-vue', 'ruby']) {
    it(`is highlighted when tagged ${info}`, async () => {
      const { body, problems } = await show(fence(info, 'if (a) { b = "<c>" }', 'd'));
      expect(body.one('pre').one('span', { class: 'hljs-string' }).text).to.equal('"<c>"');
      expect(problems).to.eql([]);
    });
  }

  for (const info of ['kilnscript', '', 'constructor']) {
    it(`is plain text when tagged "${info}"`, async () => {
      const { body } = await show(fence(info, '', '<b>a</b> &amp;'));
      expect(body.one('code').text).to.equal('\n<b>a</b> &amp;');
      expect(body.one('code').all('')).to.eql([]);
    });
  }

  for (const info of [
    'js title="a b.js"',
    "js {1} title='a b.js'",
    'js [a b.js]',
    'js filename="a b.js" showLineNumbers',
  ]) {
    it(`has a title when tagged ${info}`, async () => {
      const { body } = await show(fence(info, 'a'));
      expect(body.one('span', { class: 'code-title' }).text).to.equal('a b.js');
    });
  }

  for (const info of [
    'js{1,3-4}',
    'js {1, 3-4} title="{2}"',
    'js hl_lines="1 3-4"',
    'js,hl_lines=1 3-4',
    'js mark={1,3-9}',
  ]) {
    it(`marks lines when tagged ${info}`, async () => {
      const { body } = await show(fence(info, 'a', 'b', 'c', 'd'));
      expect(textsOf(body, 'mark')).to.eql(['a', 'c', 'd']);
      expect(body.one('code').text).to.equal('a\nb\nc\nd');
    });
  }

  it('keeps the colour of a comment that runs through a marked line', async () => {
    const { body } = await show(fence('js {2}', '/* a', 'b', '*/ c'));
    expect(body.one('mark').one('span', { class: 'hljs-comment' }).text).to.equal('b');
  });

  it('warns of a mark on a line that it does not have', async () => {
    expect(linesOf((await show(`a\n\n${fence('js {3}', 'b')}`)).problems)).to.eql([3]);
  });

  it("takes the marks in VitePress's and Docusaurus's comments, and shows no such comment", async () => {
    const lines = [
      'a // [!code highlight]',
      '// highlight-next-line',
      'b',
      'c',
      '# highlight-start',
      'd',
      '# highlight-end',
    ];
    const { body } = await show(fence('js', ...lines, 'e // [!code --]', 'f // [!code ++]'));
    expect(body.one('pre').text).to.equal('a\nb\nc\nd\ne\nf');
    expect(['mark', 'del', 'ins'].map((tag) => textsOf(body, tag))).to.eql([['a', 'b', 'd'], ['e'], ['f']]);
  });

  const diffs = {
    'a column of signs': [' if (a) {', '-  b();', '+  c();', ' }'],
    'a column of signs and a space': ['  if (a) {', '-   b();', '+   c();', '  }'],
    'signs and a space before the code': ['if (a) {', '-   b();', '+   c();', '}'],
    'signs before the code': ['if (a) {', '-  b();', '+  c();', '}'],
  };
  for (const [kind, lines] of Object.entries(diffs)) {
    it(`shows a diff with ${kind}, and offers the new code to copy`, async () => {
      const { body } = await show(fence('js diff', ...lines));
      expect([textsOf(body, 'del'), textsOf(body, 'ins')]).to.eql([['  b();'], ['  c();']]);
      expect(body.one('code').text).to.equal('if (a) {\n  c();\n}');
    });
  }

  it('hides the lines that hidelines names', async () => {
    expect((await show(fence('python,hidelines=~', '~a', 'b', '  ~c'))).body.one('code').text).to.equal('b');
  });

  it('leaves a real patch as it is', async () => {
    const lines = ['--- a/x', '+++ b/x', '@@ -1 +1 @@', '-a', '+b'];
    expect((await show(fence('diff', ...lines))).body.one('code').text).to.equal(lines.join('\n'));
  });

  it("hides mdBook's lines in Rust, but no attribute, comment or line of another language", async () => {
    const hidden = fence('rust,no_run', '# fn main() {', '#[derive(Debug)]', '## macro', '#', '# }');
    const { body } = await show([hidden, fence('rust', '# Cargo.toml', 'a'), fence('sh', '# run();')].join('\n'));
    expect(textsOf(body, 'code')).to.eql(['#[derive(Debug)]\n# macro', '# Cargo.toml\na', '# run();']);
  });
});
