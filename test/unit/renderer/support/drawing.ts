// What the build makes of an imported SVG file.
export default 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"/>';
