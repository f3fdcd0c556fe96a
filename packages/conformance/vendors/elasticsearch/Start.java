import java.net.InetAddress;
import org.elasticsearch.common.logging.LogConfigurator;

/** Registers the plugins and names the node, as Elasticsearch does before it reads its logging configuration. */
public final class Start {
    public static void run(String config) throws Exception {
        LogConfigurator.loadLog4jPlugins();
        LogConfigurator.setNodeName(System.getProperty("es.logs.node_name", InetAddress.getLocalHost().getHostName()));
    }
}
