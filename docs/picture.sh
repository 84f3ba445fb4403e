#!/usr/bin/env bash
# Remakes picture.gif by filming the game in an xterm, with the travel key playing.
# On Debian it needs: tmux xvfb xauth xterm x11-apps imagemagick fonts-dejavu-core
set -euo pipefail
cd "$(dirname "$0")/.."
if [ "${1:-}" != filming ]; then
	exec xvfb-run -a -s '-screen 0 800x456x24 -dpi 96' docs/picture.sh filming
fi

work=$(mktemp -d)
go build -o "$work" ./cmd/mythmaze
export LC_ALL=C.UTF-8 XDG_DATA_HOME=$work/data XDG_CONFIG_HOME=$work/config
game() { tmux -u -S "$work/socket" -f /dev/null "$@"; }
trap 'game kill-server; rm -rf "$work"' EXIT

game new -d -x 80 -y 24 "TERM=tmux-256color COLORTERM=truecolor $work/mythmaze --seed 12 --depth 2 --layout bsp"
game set -g status off \; set -as terminal-features xterm:RGB
TERM=xterm xterm -u8 -fa 'DejaVu Sans Mono' -fs 12 -b 0 -bw 0 -geometry 80x24+0+0 -e tmux -u -S "$work/socket" attach &
sleep 2

# Let the timer run low, so that the Guardian wakes on film.
game send-keys .
until game capture-pane -p | grep -q '0:05!'; do sleep 0.2; done
for frame in $(seq 100 219); do
	[ $((frame % 3)) = 0 ] && game send-keys t
	xwd -silent -root >"$work/$frame.xwd" &
	sleep 0.1
done
sleep 1
convert -delay 10 "$work"/*.xwd +dither -layers Optimize docs/picture.gif
