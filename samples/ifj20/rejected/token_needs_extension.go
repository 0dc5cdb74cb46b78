package main

func main() {
	//~ extensions: none
	mask := 0xFF //~ token-needs-extension
	if mask > 0 && mask < 256 { //~ token-needs-extension
	} else {
	}
}
