/** Predicts what liquid does to a gas meter, and corrects its readings. Only the promised packages are exported. */
@SuppressWarnings("requires-automatic") // Hipparchus, EJML and tomlj have no descriptor.
module org.wetgas {
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires ejml.core;
    requires ejml.ddense;
    requires hipparchus.core;
    requires hipparchus.ode;
    requires hipparchus.optim;
    requires java.xml;
    requires jdk.httpserver;
    requires org.dhatim.fastexcel;
    requires org.tomlj;
    requires static info.picocli;
    requires static transitive org.jspecify;

    exports org.wetgas;
    exports org.wetgas.cases;
    exports org.wetgas.closure;
    exports org.wetgas.correlation;
    exports org.wetgas.flow;
    exports org.wetgas.fluid;
    exports org.wetgas.meter;
    exports org.wetgas.metering;
    exports org.wetgas.model;

    uses org.wetgas.closure.LawProvider;

    opens org.wetgas.ui.cli to
            info.picocli;
}
