<?xml version="1.0" encoding="UTF-8"?>
<!-- With its usual bindings openbox holds each click until it has seen it, so that on a busy machine
     a test would look before the click had arrived. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <mouse/>
</openbox_config>
