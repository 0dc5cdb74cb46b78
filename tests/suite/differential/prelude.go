// The built-in functions of IFJ20, in Go. Go's own `len` already fits.
package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

var stdin = bufio.NewReader(os.Stdin)

// Run turns Go's panic at a division by zero into IFJ20's exit code.
func Run() {
	defer func() {
		if cause := recover(); strings.Contains(fmt.Sprint(cause), "divide by zero") {
			os.Exit(9)
		} else if cause != nil {
			panic(cause)
		}
	}()
	main()
}

func print(values ...interface{}) {
	for _, value := range values {
		if number, isFloat := value.(float64); isFloat {
			value = hexadecimal(number)
		}
		fmt.Print(value)
	}
}

// As C's %a, which does not pad the exponent.
func hexadecimal(number float64) string {
	if math.IsInf(number, 0) || math.IsNaN(number) {
		return strings.ToLower(strings.TrimPrefix(fmt.Sprint(number), "+"))
	}
	return strings.NewReplacer("p+0", "p+", "p-0", "p-").Replace(fmt.Sprintf("%x", number))
}

func failure(hasFailed bool) int {
	if hasFailed {
		return 1
	}
	return 0
}

func inputs() (string, int) {
	line, _ := stdin.ReadString('\n')
	return strings.TrimSuffix(line, "\n"), failure(line == "")
}

func inputi() (int, int) {
	line, _ := inputs()
	number, err := strconv.Atoi(line)
	return number, failure(err != nil)
}

func inputf() (float64, int) {
	line, _ := inputs()
	number, err := strconv.ParseFloat(line, 64)
	return number, failure(err != nil)
}

func inputb() (bool, int) {
	line, _ := inputs()
	return line == "true", failure(line == "")
}

func int2float(number int) float64 { return float64(number) }

func float2int(number float64) int { return int(number) }

func substr(text string, start int, count int) (string, int) {
	if start < 0 || start >= len(text) || count < 0 {
		return "", 1
	}
	if count < len(text)-start {
		return text[start : start+count], 0
	}
	return text[start:], 0
}

func ord(text string, index int) (int, int) {
	if index < 0 || index >= len(text) {
		return 0, 1
	}
	return int(text[index]), 0
}

func chr(code int) (string, int) {
	if code < 0 || code > 255 {
		return "", 1
	}
	return string([]byte{byte(code)}), 0
}
