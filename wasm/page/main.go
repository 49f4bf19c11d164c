// Command page is the program that runs in the browser's tab.
package main

import "offcut/web"

func main() {
	web.Run()
}
