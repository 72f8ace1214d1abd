import { provideGroups } from '../reflex/groups';

export function provideJumpGroups(): void {
  provideGroups('jump', () => ({
    MiniJump: { link: 'SpellRare' },
    JumpHintFirst: { link: 'IncSearch' },
    JumpHintSecond: { link: 'Search' },
    JumpHintLater: { link: 'Underlined' },
  }));
}
