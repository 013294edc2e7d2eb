#!/bin/sh
# Installs Fugenwerk for this user, with its menu entry and the .fwk file type. With --remove, takes it away again.
set -eu
here=$(cd "$(dirname "$0")" && pwd -P)
data=${XDG_DATA_HOME:-$HOME/.local/share}
program=$HOME/.local/lib/fugenwerk
link=$HOME/.local/bin/fugenwerk
entry=$data/applications/fugenwerk.desktop
type=$data/mime/packages/fugenwerk.xml
icon=$data/icons/hicolor/scalable/apps/fugenwerk.svg

case ${1:-} in
--remove)
    rm -rf "$program" "$link" "$entry" "$type" "$icon"
    message="Fugenwerk is removed. Your projects and settings stay."
    ;;
"")
    for file in "$program" "$link" "$entry" "$type" "$icon"; do mkdir -p "$(dirname "$file")"; done
    rm -rf "$program.new"
    cp -RP "$here" "$program.new"
    rm -rf "$program"
    mv "$program.new" "$program"
    ln -sf "$program/fugenwerk" "$link"
    { grep -v '^Exec=' "$program/fugenwerk.desktop"; printf 'Exec="%s" %%f\n' "$program/fugenwerk"; } >"$entry"
    cp "$program/fugenwerk.xml" "$type"
    cp "$program/fugenwerk.svg" "$icon"
    message="Fugenwerk is in the applications menu. To remove it: $program/install.sh --remove"
    ;;
*)
    echo "Usage: install.sh [--remove]" >&2
    exit 2
    ;;
esac
update-mime-database "$data/mime" 2>/dev/null || true
update-desktop-database "$data/applications" 2>/dev/null || true
echo "$message"
