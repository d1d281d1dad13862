#!/bin/sh
# Installs an update of this app. It runs as root, with the .deb and its SHA-512 in hexadecimal.
# Each version has a folder of its own, and dpkg moves the command's link after all other files and before it removes
# the old ones. So the command starts a complete version wherever dpkg stops.
trap '' HUP INT TERM PIPE
export PATH=/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8
work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT

# The user's copy could change between the check and its use.
deb="$work/update.deb"
cp -- "$1" "$deb" || exit 1
if [ "$(sha512sum <"$deb")" != "$2  -" ]; then
  echo 'The downloaded file has changed since it was checked.' >&2
  exit 1
fi
# apt reads the file as another user.
chmod a+rX "$work" "$deb"

# apt brings what the new version depends on, but refuses all work after dpkg has been cut off. Its output goes to a
# file, since the app may be gone before it ends. The app has compared the versions, in its own way.
if [ -z "$(ls /var/lib/dpkg/updates)" ]; then
  apt-get install --yes --no-remove --no-install-recommends --allow-downgrades -o Dpkg::Use-Pty=0 "$deb"
else
  dpkg --install "$deb"
fi >/dev/null 2>"$work/errors" && exit 0
cat "$work/errors" >&2
exit 1
