export const isMac = navigator.platform.startsWith('Mac');
export const isLinux = navigator.platform.startsWith('Linux');
