# What electron-builder is told for Mullion and for every product that is made with it. `npm run package` and
# `mullion --package-product` read it, and add what build/builder-config.mjs makes of the product's product.json.

# Plugins' folders, native packages and programs such as ripgrep must be real files.
asar: false
# The app's folder is complete, and is copied as it is once Electron is in place.
files:
  - package.json
# Every native package comes prebuilt.
npmRebuild: false

linux:
  # Its tools for Linux's formats are downloads, so build/linux-packages.mjs makes those from the folder.
  target: dir
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
