package main

import "github.com/spf13/cobra"

func newPlayCommand() *cobra.Command { return &cobra.Command{Use: "play"} }
