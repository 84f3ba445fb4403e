#!/usr/bin/env bash
# Remakes picture.gif by filming, in an xterm, the end of a level that the expert bot has played.
# On Debian it needs: tmux xvfb xauth xterm x11-apps imagemagick xfonts-base
set -euo pipefail
cd "$(dirname "$0")/.."
if [ "${1:-}" != filming ]; then
	exec xvfb-run -a -s '-screen 0 900x648x24 -dpi 96' docs/picture.sh filming
fi

work=$(mktemp -d)
go build -o "$work" ./cmd/mythmaze
export LC_ALL=C.UTF-8 XDG_DATA_HOME=$work/data XDG_CONFIG_HOME=$work/config
game() { tmux -u -S "$work/socket" -f /dev/null "$@"; }
trap 'game kill-server; rm -rf "$work"' EXIT
shows() { game capture-pane -p | grep -q "$1"; }

"$work/mythmaze" sim --bot expert --rules 2 --seed "${SEED:-28}" --depth 2 --record "$work" >/dev/null
game new -d -x 150 -y 54 "TERM=tmux-256color COLORTERM=truecolor $work/mythmaze replay $work/*.replay"
game set -g status off \; set -as terminal-features xterm:RGB
TERM=xterm xterm -u8 -xrm '*renderFont: false' -xrm '*allowBoldFonts: false' -fn '-misc-fixed-medium-r-semicondensed--12-*-iso10646-1' -b 0 -bw 0 -geometry 150x54+0+0 -e tmux -u -S "$work/socket" attach &

until shows 'Keys 2/3'; do sleep 0.05; done
for ((frame = 1000; frame < 1200; frame++)); do
	shows 'Level 2' || break
	xwd -silent -root >"$work/$frame.xwd" &
	sleep 0.07
done
game send-keys Space
sleep 1
convert -delay 8 "$work"/*.xwd +dither -layers Optimize docs/picture.gif
