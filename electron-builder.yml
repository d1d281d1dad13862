appId: dev.mullion.app
productName: Mullion
directories:
  output: release
  buildResources: build
icon: build/icons/512x512.png
# Plugins' folders, the compilers and ripgrep must be real files.
asar: false
# Every native package comes prebuilt.
npmRebuild: false
files:
  - dist/**
  - '!dist/{.stamp,.types-stamp}'
  - '!**/*.map'
  - '!**/node_modules/**/*-musl/**'
  - '!**/node_modules/{node-addon-api,@swc/types}/**'
  - '!**/node_modules/@parcel/watcher/{src,scripts}/**'
  # It is a second copy of the program in @esbuild/<platform>.
  - '!**/node_modules/esbuild/bin/**'
# "files" never takes a .d.ts, and a new plugin gets a copy of this one.
extraResources:
  - from: dist/mullion.d.ts
    to: app/dist/mullion.d.ts
linux:
  executableName: mullion
  category: Development
  icon: build/icons
  # "npm run package" makes the .deb and the .tar.gz. "npx electron-builder --linux" makes this.
  target: AppImage
mac:
  category: public.app-category.developer-tools
  target: dmg
  extendInfo:
    CFBundleDocumentTypes:
      - CFBundleTypeName: Text or folder
        CFBundleTypeRole: Editor
        LSHandlerRank: Alternate
        LSItemContentTypes: [public.text, public.folder]
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
