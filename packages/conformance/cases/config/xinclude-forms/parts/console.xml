<?xml version="1.0"?>
<Console name="out"><PatternLayout pattern="${pattern}"/></Console>
