package dev.redoubt.core.system;

import java.util.ArrayList;
import java.util.List;

/**
 * Components and what they share. The position of a component counts through the processors, then the links, then the
 * devices, so a processor's is the same in both senses.
 */
public record PlatformInstance(
        String name,
        List<ProcessorInstance> processors,
        List<LinkInstance> links,
        List<DeviceInstance> devices,
        List<CommonCauseInstance> commonCauses,
        List<RiskInstance> risks) {
    public PlatformInstance {
        processors = List.copyOf(processors);
        links = List.copyOf(links);
        devices = List.copyOf(devices);
        commonCauses = List.copyOf(commonCauses);
        risks = List.copyOf(risks);
    }

    /** All components, by position. */
    public List<ComponentInstance> components() {
        List<ComponentInstance> all = new ArrayList<>(processors);
        all.addAll(links);
        all.addAll(devices);
        return all;
    }

    /** The component at a position. */
    public ComponentInstance component(int position) {
        int link = position - processors.size();
        return link < 0
                ? processors.get(position)
                : link < links.size() ? links.get(link) : devices.get(link - links.size());
    }

    /** The share of a component's rate that no common cause takes. */
    public double ownShare(int component) {
        return Math.max(
                0,
                1
                        - commonCauses.stream()
                                .filter(cause -> cause.members().contains(component))
                                .mapToDouble(CommonCauseInstance::share)
                                .sum());
    }
}
