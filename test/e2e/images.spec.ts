import { expect, test as base } from './support/parts';

const test = base.extend({
  app: async ({ app }, use) => {
    await app.run(({ m, kept, bundle }) => {
      kept.file = (name) => m.ImageDescriptor.createFromFile(bundle, name);
      kept.describe = (data, x = 0, y = 0) =>
        data &&
        `${data.width}x${data.height} ${data.data.slice(4 * (y * data.width + x)).slice(0, 4)}`;
      kept.shown = async (image) =>
        image && kept.describe(await m.ImageDescriptor.createFromImage(image).getImageData(100));
    });
    await use(app);
  },
});
const MISSING = '6x6 255,0,0,255';

test('each zoom has its own file, and an SVG is scaled', async ({ app }) => {
  const seen = await app.run(({ kept }) =>
    Promise.all(
      ['dot.png', 'plain.png', 'square.svg'].map((name) =>
        Promise.all(
          [100, 150, 200].map(async (zoom) =>
            kept.describe(await kept.file(name).getImageData(zoom)),
          ),
        ),
      ),
    ),
  );
  expect(seen).toEqual([
    ['4x4 255,0,0,255', '6x6 0,255,0,255', '8x8 0,0,255,255'],
    ['4x4 255,128,0,255', undefined, undefined],
    ['10x10 0,128,128,255', '15x15 0,128,128,255', '20x20 0,128,128,255'],
  ]);
});

test('every factory makes its image, and loads nothing until asked', async ({ app }) => {
  const seen = await app.run(async ({ m, kept, bundle }) => {
    const { ImageDescriptor } = m;
    const url = bundle.getEntry('plain.png');
    const asked = [];
    const pixels = new ImageData(new Uint8ClampedArray([1, 2, 3, 255]), 1, 1);
    class Own extends ImageDescriptor {
      getImageData = async () => ImageDescriptor.DEFAULT_IMAGE_DATA;
    }
    const descriptors = [
      ImageDescriptor.createFromURL(new URL(url)),
      kept.file('dot.png').imageDescriptorFromURI(url),
      ImageDescriptor.createFromURLSupplier(false, () => asked.push('supplier') && url),
      ImageDescriptor.createFromImageDataProvider(() => asked.push('provider') && pixels),
      ImageDescriptor.getMissingImageDescriptor(),
      new Own(),
    ];
    const askedEarly = asked.length;
    const fresh =
      (await descriptors[3].getImageData(100)) !== (await descriptors[3].getImageData(100));
    return {
      askedEarly,
      fresh,
      images: await Promise.all(
        descriptors.map(async (each) => kept.shown(await each.createImage())),
      ),
    };
  });
  const plain = '4x4 255,128,0,255';
  expect(seen).toEqual({
    askedEarly: 0,
    fresh: true,
    images: [plain, plain, plain, '1x1 1,2,3,255', MISSING, MISSING],
  });
});

test('what cannot be loaded is a small red square, or nothing if the caller prefers', async ({
  app,
}) => {
  const seen = await app.run(({ m, kept }) => {
    const nothing = (useMissing) =>
      m.ImageDescriptor.createFromURLSupplier(useMissing, () => undefined);
    const images = [
      kept.file('absent.png').createImage(),
      kept.file('plugin.json').createImage(),
      kept.file('absent.png').createImage(false),
      nothing(true).createImage(),
      nothing(false).createImage(),
    ];
    return Promise.all(images.map((image) => image.then(kept.shown)));
  });
  expect(seen).toEqual([MISSING, MISSING, undefined, MISSING, undefined]);
});

test('flags copy, grey and disable an image, and a composite draws overlays', async ({ app }) => {
  const seen = await app.run(async ({ m, kept }) => {
    const flagged = [m.SWT.IMAGE_COPY, m.SWT.IMAGE_GRAY, m.SWT.IMAGE_DISABLE].map((flag) =>
      m.ImageDescriptor.createWithFlags(kept.file('dot.png'), flag),
    );
    class Overlaid extends m.CompositeImageDescriptor {
      getSize = () => ({ x: 10, y: 10 });
      getLayers = () => [
        { image: kept.file('square.svg'), x: 0, y: 0 },
        { image: kept.file('dot.png'), x: 6, y: 6 },
      ];
    }
    const zoomed = await new Overlaid().getImageData(200);
    const flags = await Promise.all(
      flagged.map(async (each) => kept.describe(await each.getImageData(100))),
    );
    return {
      flags,
      overlay: [
        kept.describe(zoomed, 11, 11),
        kept.describe(zoomed, 12, 12),
        new Overlaid().equals(new Overlaid()),
      ],
    };
  });
  expect(seen).toEqual({
    flags: ['4x4 255,0,0,255', '4x4 76,76,76,255', '4x4 121,121,121,128'],
    overlay: ['20x20 0,128,128,255', '20x20 0,0,255,255', true],
  });
});

test('createImage makes a new image, and equal descriptors share one counted resource', async ({
  app,
}) => {
  const seen = await app.run(async ({ m, kept }) => {
    const dot = () => kept.file('dot.png');
    const [own, other, shared, same] = await Promise.all([
      dot().createImage(),
      dot().createImage(),
      dot().createResource(),
      dot().createResource(),
    ]);
    const derived = m.ImageDescriptor.createFromImage(own);
    own.dispose();
    const disposed = [0, 1].map(() => dot().destroyResource(shared) ?? shared.isDisposed());
    return [
      own === other,
      other.isDisposed(),
      await derived.getImageData(100),
      shared === same,
      ...disposed,
    ];
  });
  expect(seen).toEqual([false, false, undefined, true, false, true]);
});

test('a ResourceManager shares images, fonts and colours, and frees what a closed part forgot', async ({
  app,
}) => {
  const seen = await app.run(async ({ m, kept }) => {
    const sites = [kept.make([]), kept.make([])];
    const [first, second] = await Promise.all(
      sites
        .map((site) => site.getAdapter(m.ResourceManager))
        .map((resources) =>
          Promise.all([
            resources.createImage(kept.file('dot.png')),
            resources.createFont(
              m.FontDescriptor.createFrom({ family: 'serif', size: 20, italic: true }),
            ),
            resources.createColor(m.ColorDescriptor.createFrom('teal')),
          ]),
        ),
    );
    const disposed = sites.map(
      (site) => site.getControl().dispose() ?? first.map((each) => each.isDisposed()),
    );
    const tabIcon = await kept.container
      .get(m.ResourceManager)
      .createImage(kept.file('square.svg'));
    const usedByTab = [...document.querySelectorAll('[role=tab] > .m-icon')].some((icon) =>
      icon.style.backgroundImage.includes(tabIcon.url),
    );
    return {
      shared: first.map((each, index) => each === second[index]),
      values: [first[1].css, first[2].green],
      disposed,
      usedByTab,
    };
  });
  expect(seen).toEqual({
    shared: [true, true, true],
    values: ['italic 400 20px serif', 128],
    disposed: [
      [false, false, false],
      [true, true, true],
    ],
    usedByTab: true,
  });
});

test('an Icon takes only plain shapes into the page, and shows any other SVG as an image', async ({
  app,
}) => {
  const svg = (content) =>
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8" fill="currentColor"> ${content} </svg>`;
  const contents = [
    '<circle r="4"/>',
    '<circle id="a" r="4"/>',
    '<circle r="4" onclick="x()"/>',
    '<style>*{color:red}</style><circle r="4"/>',
  ];
  await app.run(({ m }, svgs) => {
    const icons = svgs.map(
      (text) =>
        new m.Icon(
          m.ImageDescriptor.createFromURL(`data:image/svg+xml,${encodeURIComponent(text)}`),
        ).element,
    );
    document.body.append(m.element('div', { id: 'icons' }, ...icons));
  }, contents.map(svg));
  const forms = () =>
    app.window
      .locator('#icons > *')
      .evaluateAll((icons) =>
        icons.map((icon) => [
          icon.childElementCount,
          icon.style.webkitMaskImage !== '',
          icon.textContent,
        ]),
      );
  await expect.poll(forms).toEqual([
    [1, false, ''],
    [0, true, ''],
    [0, true, ''],
    [0, true, ''],
  ]);
});
