CALL () {
{{links}}
}
{{turn}}
