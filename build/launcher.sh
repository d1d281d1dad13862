#!/bin/sh
# The command of a .deb or a .tar.gz. Packaging fills in the next four values.
folder=.
executable=app
userDataFolder=App
isArchive=

self=$(readlink -f "$0")
program="${self%/*}/$folder/$executable"

# Where the app is running, a small client passes the arguments on. A cold start pays only for this look at its address.
userData=${XDG_CONFIG_HOME:-$HOME/.config}/$userDataFolder
if [ -d "${self%/*}/data" ]; then userData=${self%/*}/data; fi
previous=
for argument; do
  case $previous in --user-data-dir) userData=$argument ;; esac
  case $argument in --user-data-dir=*) userData=${argument#*=} ;; esac
  previous=$argument
done
# A Wayland compositor gives the focus only for its token, and only Chromium's own hand-over can pass that on.
if [ -f "$userData/socket.json" ] && { [ -z "$XDG_ACTIVATION_TOKEN" ] || [ -z "$WAYLAND_DISPLAY" ]; }; then
  dist=${program%/*}/resources/app/dist
  if perl -MSocket -MCwd -e '' 2>/dev/null; then
    PERL_BADLANG=0 PERL_UNICODE=0 perl "$dist/hand-over.pl" "$userData/socket.json" "$@"
  else
    ELECTRON_RUN_AS_NODE=1 "$program" "$dist/hand-over.js" "$@"
  fi
  code=$?
  # NEEDS_ELECTRON: nothing has been handed over.
  [ $code = 75 ] || exit $code
fi
[ -n "$isArchive" ] || exec "$program" "$@"

# In portable use, the graphics driver's cache stays in the folder too. The app gives other programs the user's value back.
if [ -d "${self%/*}/data" ]; then
  export MULLION_USERS_CACHE="$XDG_CACHE_HOME" XDG_CACHE_HOME="${self%/*}/data/system"
fi
# No install has made the sandbox's helper root's. Where the sandbox cannot start, Chromium aborts before any of the app's
# own code runs, so the cause and the cure are told from here.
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
