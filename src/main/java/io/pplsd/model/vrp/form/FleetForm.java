package io.pplsd.model.vrp.form;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;

/** A fleet's vehicles and stops, in the form in which the user gave them. */
public sealed interface FleetForm permits ShortForm, FullForm {
    /** The same in the full form. */
    FullForm expanded();

    /** Its fields of the API's JSON. */
    Map<String, Object> toJson();

    void write(DataOutputStream out) throws IOException;

    /** Its approximate heap size. */
    long bytes();
}
