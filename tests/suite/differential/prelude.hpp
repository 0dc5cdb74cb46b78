// The built-ins of IFJ15.
#include <algorithm>
#include <iostream>
#include <string>

using std::cin;
using std::cout;
using std::string;

int length(string s) { return s.size(); }
string concat(string s1, string s2) { return s1 + s2; }
string substr(string s, int i, int n) { return s.substr(i, n); }
int find(string s, string search) { return s.find(search); }

string sort(string s) {
    std::sort(s.begin(), s.end(), std::less<unsigned char>());
    return s;
}
