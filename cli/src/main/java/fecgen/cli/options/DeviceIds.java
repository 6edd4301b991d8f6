package fecgen.cli.options;

import fecgen.synth.Device;
import java.util.Iterator;

/** The values of --device, for help and completion. */
public final class DeviceIds implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Device.ids().iterator();
  }
}
