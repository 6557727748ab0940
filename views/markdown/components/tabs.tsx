import { toChildArray, type JSX, type VNode } from 'preact';
import { useScript } from '../../island.js';
import type { BuiltIn, BuiltInProps } from './definition.js';
import { Plain } from './plain.js';

function Tab({ title, children }: BuiltInProps): JSX.Element {
  return (
    <div class="tab-panel">
      <p class="tab-label">{title}</p>
      {children}
    </div>
  );
}

/** Without scripts, and on paper, the buttons are hidden and each panel shows below its label. */
function Tabs({ children }: BuiltInProps): JSX.Element {
  const all = toChildArray(children);
  const isTab = (child: unknown): boolean => (child as VNode).type === Tab;
  const panels = all.filter(isTab) as VNode<BuiltInProps>[];
  if (panels.length === 0) return <div>{children}</div>;
  useScript('tabs');
  return (
    <>
      {all.filter((child) => !isTab(child))}
      <div class="tab-group" data-tabs>
        <div role="tablist">
          {panels.map(({ props }, index) => (
            <button type="button" role="tab" aria-selected={index === 0} tabIndex={index === 0 ? 0 : -1}>
              {props.titleText}
            </button>
          ))}
        </div>
        {panels}
      </div>
    </>
  );
}

export const tabs: BuiltIn = {
  name: 'tabs',
  attributes: {},
  foreign: ['groupId', 'syncKey', 'defaultValue', 'values', 'queryString', 'lazy', 'className', 'block'],
  isInline: false,
  View: Tabs,
  Plain,
};

export const tab: BuiltIn = {
  name: 'tab',
  aliases: ['tab-item'],
  attributes: { label: { isRequired: true, aliases: ['title', 'value'] } },
  foreign: ['default', 'icon', 'attributes'],
  title: 'label',
  parent: 'tabs',
  isInline: false,
  View: Tab,
  Plain,
};
