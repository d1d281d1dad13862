#!/bin/sh
# Starts the app, which lies in the folder that is named below. Where Chromium's sandbox cannot start, Chromium aborts before any of the
# app's own code runs, so the cause and the cure are told from here.
self=$(readlink -f "$0")
folder=.
program="${self%/*}/$folder/${self##*/}-bin"
# In portable use, the graphics driver's cache stays in the folder too. The app gives other programs the user's value back.
if [ -d "${self%/*}/data" ]; then
  export MULLION_USERS_CACHE="$XDG_CACHE_HOME" XDG_CACHE_HOME="${self%/*}/data/system"
fi
if unshare --user --map-root-user true 2>/dev/null; then exec "$program" "$@"; fi

"$program" "$@"
code=$?
# By SIGTRAP or SIGABRT.
[ $code = 133 ] || [ $code = 134 ] || exit $code
case " $* " in *" --no-sandbox "*) exit $code ;; esac
advice=$(ELECTRON_RUN_AS_NODE=1 "$program" "${program%/*}/resources/sandbox-advice.mjs")
[ -n "$advice" ] || exit $code
printf '\n%s\n' "$advice" >&2

# Whoever has clicked an icon sees no output.
[ -t 2 ] || {
  zenity --error --no-markup --text="$advice" || [ $? != 127 ] ||
    kdialog --error "$advice" || [ $? != 127 ] ||
    notify-send "${self##*/}" "$advice" || xmessage "$advice"
} >/dev/null 2>&1 &
exit $code
