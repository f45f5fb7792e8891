import { compose, decoratorOf, style } from 'decorable';

const fontNormal = style({ fontSize: '15px', fontWeight: 400 });
const fontTitle = style({ fontSize: '22px', fontWeight: 700 });
const corners = (rounded: boolean) =>
  style({ borderRadius: rounded ? '14px' : 0 });

const catalogue = {
  normal: fontNormal,
  title: fontTitle,
  'normal-rounded': compose(fontNormal, corners(true)),
  'title-rounded': compose(fontTitle, corners(true)),
};

// The page needs an element with each of these IDs.
for (const [id, decoration] of Object.entries(catalogue)) {
  decoratorOf(document.getElementById(id)!).apply(decoration);
}
